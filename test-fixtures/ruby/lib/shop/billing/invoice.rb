require 'shop/billing/tax'

class Shop::Billing::Invoice
  def initialize(cart)
    @cart = cart
  end

  def total
    @cart.total + Shop::Billing::Tax.on(@cart.total)
  end

  def to_s = format('Invoice for %.2f', total)
end
