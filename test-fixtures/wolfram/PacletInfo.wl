PacletObject[<|
  "Name" -> "Shop",
  "Version" -> "1.0.0",
  "Extensions" -> {{"Kernel", "Root" -> "Kernel", "Context" -> {"Shop`"}}}
|>]
