"
Something that may interest a caller. If none cares, the signal answers nil.
"
Class {
	#name : 'Notification',
	#superclass : 'Exception',
	#category : 'Exceptions'
}

{ #category : 'signalling' }
Notification >> defaultAction [
	^ nil
]
