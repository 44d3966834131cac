export default function Thanks() {
  return <main>Thanks</main>;
}
