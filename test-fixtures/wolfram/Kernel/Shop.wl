BeginPackage["Shop`", {"Shop`Tax`"}]

InvoiceTotal::usage = "InvoiceTotal[prices] adds up the prices, with tax.";
Discounted::usage = "Discounted[price, percent] takes a percentage off a price.";

Begin["`Private`"]

Options[InvoiceTotal] = {"Shipping" -> 0};
InvoiceTotal[prices_List, OptionsPattern[]] := WithTax[Total[prices]] + OptionValue["Shipping"]

Discounted[price_, percent_ : 10] := price (1 - share[percent])

share[percent_] := percent / 100

End[]
EndPackage[]
