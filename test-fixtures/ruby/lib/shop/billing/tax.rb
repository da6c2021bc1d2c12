module Shop
  module Billing
    module Tax
      RATE = 0.2

      module_function

      def on(amount)
        (amount * RATE).round(2)
      end
    end
  end
end
