"
The class of one class. It holds the class-side methods and instance variables.
"
Class {
	#name : 'Metaclass',
	#superclass : 'ClassDescription',
	#instVars : [ 'thisClass' ],
	#category : 'Kernel-Classes'
}

{ #category : 'accessing' }
Metaclass >> name [
	^ thisClass name , ' class'
]

{ #category : 'accessing' }
Metaclass >> instanceSide [
	^ thisClass
]

{ #category : 'accessing' }
Metaclass >> soleInstance [
	^ thisClass
]

{ #category : 'accessing' }
Metaclass >> category [
	^ thisClass category
]

{ #category : 'accessing' }
Metaclass >> subclasses [
	^ thisClass subclasses collect: [:each | each class]
]

{ #category : 'accessing' }
Metaclass >> bindingOf: aSymbol [
	^ thisClass bindingOf: aSymbol
]

{ #category : 'testing' }
Metaclass >> isMeta [
	^ true
]

{ #category : 'instance creation' }
Metaclass >> new [
	^ self error: 'a metaclass has only one instance'
]

{ #category : 'instance variables' }
Metaclass >> instanceVariableNames: names [
	^ ((ClassBuilder from: thisClass) metaVariables: names; build) class
]

{ #category : 'private' }
Metaclass >> setSoleInstance: aClass [
	thisClass := aClass
]
