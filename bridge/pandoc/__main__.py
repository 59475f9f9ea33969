import sys

from bridge.pandoc import main

sys.exit(main())
