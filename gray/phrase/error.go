package phrase

// Error returns an error whose message is a phrase. The error is a [Phraser], and wraps any errors among the values.
func Error(text Text, values ...any) error { return New(text, values...).Err() }

// Err returns p as an error, as [Error] does.
func (p Phrase) Err() error { return &phraseError{p} }

type phraseError struct{ phrase Phrase }

func (e *phraseError) Error() string  { return e.phrase.String() }
func (e *phraseError) Phrase() Phrase { return e.phrase }

func (e *phraseError) Unwrap() (causes []error) {
	for _, value := range e.phrase.values {
		if cause, isError := value.(error); isError {
			causes = append(causes, cause)
		}
	}
	return causes
}
