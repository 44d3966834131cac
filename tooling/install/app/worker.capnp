using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(
    name = "app",
    worker = (
      # The first date with WeakRef and FinalizationRegistry.
      compatibilityDate = "2025-05-05",
      modules = [(name = "worker.mjs", esModule = embed "bundle.mjs")],
    ),
  )],
);
