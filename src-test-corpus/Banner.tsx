export const Banner = ({ name }: Props) => (
  <p className="adress" title="A seperate note">
    Hello {name}, you will <b>recieve</b> it soon.
  </p>
);
