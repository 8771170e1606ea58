"
A queue of processes that wait for the same thing. Only the VM adds and removes them.
"
Class {
	#name : 'ProcessList',
	#superclass : 'Object',
	#instVars : [ 'firstLink', 'lastLink' ],
	#category : 'Processes'
}

{ #category : 'accessing' }
ProcessList >> size [
	| count |
	count := 0.
	self do: [:each | count := count + 1].
	^ count
]

{ #category : 'testing' }
ProcessList >> isEmpty [
	^ firstLink isNil
]

{ #category : 'testing' }
ProcessList >> notEmpty [
	^ firstLink notNil
]

{ #category : 'enumerating' }
ProcessList >> do: aBlock [
	| link |
	link := firstLink.
	[link isNil] whileFalse: [
		aBlock value: link.
		link := link nextLink]
]
