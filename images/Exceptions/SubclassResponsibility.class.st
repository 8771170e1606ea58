"
A class lacks a method that its superclass leaves to it.
"
Class {
	#name : 'SubclassResponsibility',
	#superclass : 'Error',
	#category : 'Exceptions'
}
