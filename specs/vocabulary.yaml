# Teach Chipsheet a vendor's words. Each topic extends the file of that name in the package's vocabulary/ folder.
format: 1
vocabulary:
#  parameters:
#    quiescent_current:
#      names: [housekeeping current]
