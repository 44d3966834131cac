import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  lesson: ReactNode;
  children: ReactNode;
}

/** A part of the shop, with what it teaches. */
export function Part({ title, lesson, children }: Props) {
  const heading = useId();
  return (
    <section className="card" aria-labelledby={heading}>
      <h2 id={heading}>{title}</h2>
      <p className="lesson">{lesson}</p>
      {children}
    </section>
  );
}
