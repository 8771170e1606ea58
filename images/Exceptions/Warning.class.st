"
A notification that is shown on standard error if nobody handles it.
"
Class {
	#name : 'Warning',
	#superclass : 'Notification',
	#category : 'Exceptions'
}

{ #category : 'signalling' }
Warning >> defaultAction [
	FileStream stderr nextPutAll: self description; lf.
	^ nil
]
