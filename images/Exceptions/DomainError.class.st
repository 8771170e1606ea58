"
A function was applied where it is not defined.
"
Class {
	#name : 'DomainError',
	#superclass : 'ArithmeticError',
	#category : 'Exceptions'
}
