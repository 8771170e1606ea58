Error subclass: #FuzzError instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Fuzz'!
Notification subclass: #FuzzNotice instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Fuzz'!

!FuzzError methodsFor: 'programs'!
isResumable
	^true! !

!FuzzNotice methodsFor: 'programs'!
defaultAction
	^3! !

!Fuzz methodsFor: 'rounds'!
guard: aBlock
	aBlock on: Error do: [:error | self note: #failed; note: error class name. error return: nil]! !
