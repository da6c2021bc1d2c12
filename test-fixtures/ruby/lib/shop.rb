module Shop
  class Error < StandardError; end
end
