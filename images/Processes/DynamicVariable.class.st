"
Each subclass is a variable that has a value only in one process, and only while a block runs.
"
Class {
	#name : 'DynamicVariable',
	#superclass : 'Object',
	#category : 'Processes'
}

{ #category : 'accessing' }
DynamicVariable class >> default [
	^ nil
]

{ #category : 'accessing' }
DynamicVariable class >> value [
	^ Processor activeProcess locals at: self ifAbsent: [self default]
]

{ #category : 'accessing' }
DynamicVariable class >> value: anObject during: aBlock [
	| former |
	former := self value.
	^ [Processor activeProcess locals at: self put: anObject. aBlock value]
		ensure: [Processor activeProcess locals at: self put: former]
]
