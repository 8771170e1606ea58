"
Signalled for an exception that nobody handled. If nobody handles me either, the exception is reported on standard
error and its process ends.
"
Class {
	#name : 'UnhandledError',
	#superclass : 'Exception',
	#instVars : [ 'exception' ],
	#category : 'Exceptions'
}

{ #category : 'signalling' }
UnhandledError class >> signalFor: anException [
	^ self new exception: anException; signal
]

{ #category : 'signalling' }
UnhandledError >> defaultAction [
	FileStream stderr nextPutAll: (String streamContents: [:stream | exception printReportOn: stream]).
	Processor terminateActive
]

{ #category : 'accessing' }
UnhandledError >> exception [
	^ exception
]

{ #category : 'accessing' }
UnhandledError >> exception: anException [
	exception := anException
]

{ #category : 'accessing' }
UnhandledError >> defaultMessageText [
	^ exception description
]

{ #category : 'testing' }
UnhandledError >> isResumable [
	^ exception isResumable
]
