package phrase

// A list is a value whose items have a language's comma between them.
type list []any

func (items list) appendTo(parts []any, l Language) []any {
	for i, item := range items {
		if i > 0 {
			parts = append(parts, New("between the items of a list::, ").In(l))
		}
		parts = append(parts, New("an item of a list, which keeps its own direction::{item}", item).Parts(l)...)
	}
	return parts
}

// List returns "a, b, c".
func List[T any](items ...T) Phrase {
	values := make(list, len(items))
	for i, item := range items {
		values[i] = item
	}
	return New("{items}", values)
}

// And returns "a, b and c".
func And[T any](items ...T) Phrase {
	if last := len(items) - 1; last > 0 {
		return New("{items} and {last}", List(items[:last]...), items[last])
	}
	return List(items...)
}

// Or returns "a, b or c".
func Or[T any](items ...T) Phrase {
	if last := len(items) - 1; last > 0 {
		return New("{items} or {last}", List(items[:last]...), items[last])
	}
	return List(items...)
}
