# frozen_string_literal: true

# Echo route for Rack, on Puma: `ruby echo.rb PORT`.
# The documentation of parse_nested_query promises arrays and hashes, and the Rails guide "Action
# View Form Helpers" gives their spellings: `append`, `brackets` and `rows`.
require "json"
require "rack"
require "rack/handler/puma"
require "rack/query_parser"

REFUSALS = [
  Rack::QueryParser::ParameterTypeError, Rack::QueryParser::InvalidParameterError,
  Rack::QueryParser::ParamsTooDeepError, Rack::Multipart::MultipartPartLimitError,
  Rack::Multipart::MultipartTotalPartLimitError, EOFError
].freeze

# Rack's strings may be any bytes, and only the hash of a file has symbols for keys.
def plain(value)
  case value
  in { tempfile:, filename:, type: }
    { name: plain(filename.to_s), type: plain(type.to_s), body: [tempfile.read].pack("m0") }
  in Hash then value.to_h { |key, inner| [plain(key), plain(inner)] }
  in Array then value.map { |inner| plain(inner) }
  in String then value.dup.force_encoding("UTF-8").scrub
  in nil then nil
  end
end

echo = lambda do |env|
  form = JSON.generate(plain(Rack::Request.new(env).POST), max_nesting: false)
  [200, { "content-type" => "application/json" }, [form]]
rescue *REFUSALS => e
  [400, { "content-type" => "text/plain" }, [e.message]]
end

app = Rack::TempfileReaper.new(echo)
Rack::Handler::Puma.run(app, Host: "127.0.0.1", Port: Integer(ARGV.fetch(0)))
