require_relative '../../../lib/shop/billing/invoice'
require_relative '../../../lib/shop/cart'

module Shop
  RSpec.describe Billing::Invoice, '#total' do
    it 'includes the tax' do
      stub_const('Shop::Billing::Tax::RATE', 0.5)

      expect(described_class.new(instance_double('Shop::Cart', total: 10)).total).to eq(15)
    end
  end
end
