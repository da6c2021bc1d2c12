require 'shop/cart'

RSpec.describe Shop::Cart do
  describe '#total' do
    it 'adds up the prices' do
      expect(Shop::Cart.of(2, 3).total).to eq(5)
    end

    context 'when it is empty' do
      specify("it's zero") { expect(described_class.new.total).to eq(0) }
    end
  end

  it 'refuses a negative price' do
    expect { described_class.of(-1) }.to raise_error(ArgumentError)
  end
end
