export const Banner = ({ name }: Props) => (
  <p className="notise" title="Sent in a seperate letter">
    Hello {name}, you will <b>recieve</b> it soon.
  </p>
);
