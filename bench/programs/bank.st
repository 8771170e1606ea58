"Exceptions: transfers between accounts, many of which are refused."!

Error subclass: #BenchOverdraft
	instanceVariableNames: 'shortfall'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchOverdraft methodsFor: 'accessing'!
shortfall
	^ shortfall!

shortfall: anInteger
	shortfall := anInteger! !

Object subclass: #BenchAccount
	instanceVariableNames: 'balance attempts'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchAccount methodsFor: 'banking'!
initialize
	balance := 100.
	attempts := 0!

attempts
	^ attempts!

deposit: amount
	balance := balance + amount!

withdraw: amount
	amount > balance ifTrue: [(BenchOverdraft new shortfall: amount - balance) signal].
	balance := balance - amount!

transfer: amount to: other
	[self withdraw: amount.
	other deposit: amount] ensure: [attempts := attempts + 1]! !

!BenchAccount class methodsFor: 'benchmarks'!
run: transfers
	| random accounts refused |
	random := BenchRandom new.
	accounts := (1 to: 20) collect: [:each | self new].
	refused := 0.
	transfers timesRepeat: [
		| payer payee |
		payer := accounts at: (random below: 20) + 1.
		payee := accounts at: (random below: 20) + 1.
		[payer transfer: (random below: 150) to: payee]
			on: BenchOverdraft
			do: [:overdraft | refused := refused + overdraft shortfall]].
	^ accounts inject: refused into: [:sum :each | sum + each attempts]! !
