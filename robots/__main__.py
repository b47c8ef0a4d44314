from robots.cli import main

raise SystemExit(main())
