(as_expression . (_) @value.option)
(satisfies_expression . (_) @value.option)
(non_null_expression (_) @value.option)
