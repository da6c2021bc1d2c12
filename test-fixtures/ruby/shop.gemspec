Gem::Specification.new do |spec|
  spec.name = 'shop'
  spec.version = '1.0.0'
  spec.summary = 'A small shop'
  spec.authors = ['Adaptive Tests']
  spec.files = Dir['lib/**/*.rb']
  spec.add_development_dependency 'minitest'
  spec.add_development_dependency 'rspec'
end
