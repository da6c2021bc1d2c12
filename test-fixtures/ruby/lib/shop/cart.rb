module Shop
  Line = Struct.new(:name, :price) do
    def free? = price.zero?
  end

  class Cart
    include Enumerable

    attr_reader :lines

    class << self
      def of(*prices)
        prices.each_with_object(new) { |price, cart| cart.add('item', price: price) }
      end
    end

    def initialize(lines = [])
      @lines = lines
    end

    def add(name, price:)
      lines << Line.new(name, checked(price))
      self
    end

    def each(&block) = lines.each(&block)

    def +(other) = Cart.new(lines + other.lines)

    def total
      sum(&:price)
    end

    private

    def checked(price)
      price.negative? ? raise(ArgumentError, 'a price cannot be negative') : price
    end
  end
end
