"
A breakpoint. There is no debugger, so an unhandled one is reported like an error.
"
Class {
	#name : 'Halt',
	#superclass : 'Exception',
	#category : 'Exceptions'
}
