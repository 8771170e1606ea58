"
A method read a variable that has still not been declared.
"
Class {
	#name : 'UndeclaredVariable',
	#superclass : 'Error',
	#category : 'Exceptions'
}
