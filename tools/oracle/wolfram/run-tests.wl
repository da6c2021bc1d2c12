(* The little of TestReport that a .wlt file needs under Mathics3. RunTests[file] prints a line for the file. *)

SetAttributes[System`VerificationTest, HoldAll];
System`VerificationTest[input_, expected_, ___] := If[input === expected, Runner`passed++, Runner`failed++];
System`PacletDirectoryLoad[_] := Null;
System`TestID;

System`RunTests[file_] := Block[{System`$TestFileName = file, Runner`passed = 0, Runner`failed = 0, $ContextPath = {"System`", "Global`"}},
  Get[file];
  Print[FileNameTake[file], ": ", Runner`passed, " passed, ", Runner`failed, " failed"]
];
