import { services } from './db.ts';
import { postForm } from './form.ts';

const untidy = {
  title: '  Why List<String>   beats Object[] ',
  slug: 'Crème brûlée!',
  body: '<p onclick="steal()">Hello</p><script>steal()</script>',
  tags: 'Java, Generics',
  is_admin: true,
};
const { data, removed } = await postForm.runAsync(untidy, { services });
console.log(data);
console.log(removed);

const { errors } = await postForm.runAsync({ slug: 'a', body: '<p><br></p>', tags: 'a, A' }, { services });
console.log(errors.byField());
console.log(errors.translate('de').byField());
