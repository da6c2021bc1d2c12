Get[FileNameJoin[{DirectoryName[$TestFileName], "..", "Kernel", "Tax.wl"}]];

VerificationTest[WithTax[100], 120, TestID -> "adds-tax"]

VerificationTest[Shop`Tax`$TaxRate, 1 / 5, TestID -> "has-a-rate"]
