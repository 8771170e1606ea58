"
Something tried to change a read-only object, such as a Symbol.
"
Class {
	#name : 'ModificationForbidden',
	#superclass : 'Error',
	#category : 'Exceptions'
}
