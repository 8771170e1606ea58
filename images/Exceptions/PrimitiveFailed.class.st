"
The VM could not do what a method asked of it.
"
Class {
	#name : 'PrimitiveFailed',
	#superclass : 'Error',
	#category : 'Exceptions'
}
