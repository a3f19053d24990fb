// The names that `addValidator` and `addFilter` refuse as taken. The lists are GUMP's and never grow: a user's rule
// must keep working when a later release builds in another of its name.

export const GUMP_VALIDATORS: ReadonlySet<string> = new Set(
  `alpha alpha_dash alpha_numeric alpha_numeric_dash alpha_numeric_space alpha_space base64 between_len boolean
  business_day camel_case contains contains_list coordinates country_code currency_code date date_range
  doesnt_contain_list domain_name equalsfield even exact_len extension float future_date guidv4 hash hex_color iban
  integer jwt_token language_code latitude longitude mac_address max_len max_numeric min_age min_len min_numeric
  no_sql_injection no_xss numeric odd past_date phone_number port_number postal_code prime regex required required_file
  rgb_color snake_case social_handle starts street_address strong_password timezone url_exists url_slug uuid
  valid_array_size_equal valid_array_size_greater valid_array_size_lesser valid_cc valid_email valid_ip valid_ipv4
  valid_ipv6 valid_json_string valid_name valid_time valid_url word_count`.split(/\s+/),
);

export const GUMP_FILTERS: ReadonlySet<string> = new Set(
  `basic_tags boolean htmlencode lower_case ms_word_characters noise_words rmpunctuation sanitize_email sanitize_floats
  sanitize_numbers sanitize_string slug trim upper_case urlencode whole_number`.split(/\s+/),
);
