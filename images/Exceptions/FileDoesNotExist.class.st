"
There is no file at a path.
"
Class {
	#name : 'FileDoesNotExist',
	#superclass : 'FileError',
	#category : 'Exceptions'
}
