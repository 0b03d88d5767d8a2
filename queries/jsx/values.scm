(jsx_expression (_) @value.option)
