import unittest

import shop.billing.invoice
from shop import Cart


class InvoiceTest(unittest.TestCase):
    def test_title(self):
        invoice = shop.billing.invoice.Invoice(7, Cart("ada"))
        self.assertEqual(invoice.title(), "Invoice 7")
