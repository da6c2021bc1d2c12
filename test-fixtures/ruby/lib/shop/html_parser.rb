module Shop
  class HTMLParser
    def parse(text)
      text.scan(%r{<li>(.*?)</li>}).flatten
    end
  end
end
