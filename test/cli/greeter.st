Object subclass: #Greeter
	instanceVariableNames: 'name'
	classVariableNames: ''
	poolDictionaries: ''
	category: 'Demo'!

!Greeter methodsFor: 'accessing'!
name: aName
	name := aName! !

!Greeter methodsFor: 'greeting' stamp: 'dorado 1/2/2003 04:05'!
greeting
	"Don't shout."
	| text |
	text _ 'Héllo, ', name, '!!'.
	^ text! !

!Greeter class methodsFor: 'instance creation'!
named: aName
	^ self new name: aName! !

Transcript show: (Greeter named: 'Zoë') greeting!
