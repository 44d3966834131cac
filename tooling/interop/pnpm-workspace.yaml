# This file makes the folder a project of its own, so that the workspace's install leaves it out.
engineStrict: true

# They work without their install scripts.
ignoredBuiltDependencies:
  - "@nestjs/core"
  - esbuild
  - protobufjs
  - sharp
  - workerd

# Their scripts put the program for this platform in place.
onlyBuiltDependencies:
  - bun
  - deno

overrides:
  # Later ones depend on a package that asks for Node 22.
  "@octokit/request": 10.0.10
