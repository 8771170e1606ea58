"
My one instance, Processor, holds the running process and a list of the ready ones for each priority. The VM does the
scheduling.
"
Class {
	#name : 'ProcessorScheduler',
	#superclass : 'Object',
	#instVars : [ 'readyLists', 'activeProcess' ],
	#category : 'Processes'
}

{ #category : 'accessing' }
ProcessorScheduler >> activeProcess [
	^ activeProcess
]

{ #category : 'accessing' }
ProcessorScheduler >> activePriority [
	^ activeProcess priority
]

{ #category : 'priorities' }
ProcessorScheduler >> lowestPriority [
	^ 10
]

{ #category : 'priorities' }
ProcessorScheduler >> systemBackgroundPriority [
	^ 20
]

{ #category : 'priorities' }
ProcessorScheduler >> userBackgroundPriority [
	^ 30
]

{ #category : 'priorities' }
ProcessorScheduler >> userSchedulingPriority [
	^ 40
]

{ #category : 'priorities' }
ProcessorScheduler >> userInterruptPriority [
	^ 50
]

{ #category : 'priorities' }
ProcessorScheduler >> lowIOPriority [
	^ 60
]

{ #category : 'priorities' }
ProcessorScheduler >> highIOPriority [
	^ 70
]

{ #category : 'priorities' }
ProcessorScheduler >> timingPriority [
	^ 80
]

{ #category : 'priorities' }
ProcessorScheduler >> highestPriority [
	^ readyLists size
]

{ #category : 'scheduling' }
ProcessorScheduler >> yield [
	"Let the other ready processes of this priority run."
	<primitive: 167>
	^ self primitiveFailed
]

{ #category : 'scheduling' }
ProcessorScheduler >> terminateActive [
	activeProcess terminate
]

{ #category : 'scheduling' }
ProcessorScheduler >> relinquishProcessorForMicroseconds: count [
	<primitive: 230>
	^ self
]

{ #category : 'copying' }
ProcessorScheduler >> shallowCopy [
	^ self
]

{ #category : 'private' }
ProcessorScheduler >> yieldToHigherPriorities [
	"The VM looks for a better process only when the running one waits."
	| turn |
	(self activePriority + 1 to: self highestPriority) detect: [:each | (readyLists at: each) notEmpty] ifNone: [^ self].
	turn := Semaphore new.
	[turn signal] fork.
	turn wait
]
