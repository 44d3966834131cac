# This file makes the folder a project of its own, so that the workspace's install leaves it out.
engineStrict: true

# They work without their install scripts.
ignoredBuiltDependencies:
  - "@google/genai"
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
  # Later ones ask for Node 22.
  "@azure/abort-controller": 2.1.2
  "@azure/core-auth": 1.10.1
  "@azure/core-tracing": 1.3.1
  "@azure/core-util": 1.13.1
  "@azure/logger": 1.3.0
  "@typespec/ts-http-runtime": 0.3.6
