from chipsheet.cli.main import main

raise SystemExit(main())
