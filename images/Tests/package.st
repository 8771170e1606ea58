Package { #name : 'Tests' }
