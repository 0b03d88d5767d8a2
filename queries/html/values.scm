[(quoted_attribute_value) (attribute_value) (attribute_name)] @value.text
