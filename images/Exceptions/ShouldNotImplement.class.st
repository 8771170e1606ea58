"
An inherited message makes no sense for its receiver.
"
Class {
	#name : 'ShouldNotImplement',
	#superclass : 'Error',
	#category : 'Exceptions'
}
