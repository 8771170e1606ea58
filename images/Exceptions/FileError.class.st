"
A file could not be opened, read, written or removed.
"
Class {
	#name : 'FileError',
	#superclass : 'Error',
	#category : 'Exceptions'
}
