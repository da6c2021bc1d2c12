require 'minitest/autorun'
require 'shop/billing/tax'

class TaxTest < Minitest::Test
  def test_rounds_to_cents
    assert_in_delta 0.67, Shop::Billing::Tax.on(3.333)
  end
end
