BeginPackage["Shop`Tax`"]

WithTax::usage = "WithTax[net] gives a price with tax.";
$TaxRate::usage = "$TaxRate is the share of a net price that is added to it.";

Begin["`Private`"]

$TaxRate = 1 / 5;

WithTax[net_] := net (1 + $TaxRate)

End[]
EndPackage[]
